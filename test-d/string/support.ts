type Thrice<Text extends string> = `${Text}${Text}${Text}`;
type Tenfold<Text extends string> = `${Thrice<Thrice<Text>>}${Text}`;

export type Times300<Text extends string> = Thrice<Tenfold<Tenfold<Text>>>;
export type Times900<Text extends string> = Thrice<Times300<Text>>;

export type Branded<T> = T & { readonly brand: 'Branded' };
