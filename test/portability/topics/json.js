export const plain = ['Jsonify<Row>', 'JsonPrimitive'];

export const named = ['JsonValue', 'JsonObject', 'JsonArray', 'Jsonifiable', 'StructuredCloneable'];
