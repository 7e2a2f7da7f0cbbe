export const plain = ['Exact<Row, Row>'];
