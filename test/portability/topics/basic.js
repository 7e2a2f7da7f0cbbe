export const plain = ['keyof LeafRegistry', 'Simplify<Row>', 'Primitive', "UnwrapTagged<Tagged<string, 'Id'>>"];

export const named = ["Tagged<string, 'Id'>", 'Promisable<Row>', 'Arrayable<Row>', "Violation<'no', 1>"];
