export const plain = ['ArrayElement<Row[]>', 'NonEmptyTuple<Row>', 'TupleOf<2, Row>'];
