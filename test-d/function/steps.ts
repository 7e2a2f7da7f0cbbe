export declare function keep<Item>(test: (item: Item) => boolean): (items: Item[]) => Item[];
export declare function each<Item, Result>(change: (item: Item) => Result): (items: Item[]) => Result[];
export declare function wrap<T>(value: T): T[];
export declare function tag<T>(value: T): { tagged: T };
export declare function length(text: string): number;
export declare function double(count: number): number;
