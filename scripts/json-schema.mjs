/** A shape of src/syntax/shape.ts as JSON Schema, draft 7. What its `refine` checks is left out. */
export function jsonSchemaOf(shape) {
  const hasPlainDefault = shape.default !== undefined && typeof shape.default !== "object";
  return {
    description: shape.description,
    ...constraintsOf(shape),
    ...(hasPlainDefault && { default: shape.default }),
  };
}

function constraintsOf(shape) {
  switch (shape.type) {
    case "any":
      return {};
    case "boolean":
    case "null":
      return { type: shape.type };
    case "string":
      return {
        type: shape.verbatim ? ["string", "number", "boolean"] : "string",
        enum: shape.oneOf,
        pattern: shape.pattern?.source,
      };
    case "integer":
    case "float":
      return { type: shape.type === "float" ? "number" : "integer", minimum: shape.min, maximum: shape.max };
    case "list":
      return { type: "array", items: jsonSchemaOf(shape.item), minItems: shape.least || undefined };
    case "map":
      return { type: "object", additionalProperties: jsonSchemaOf(shape.item) };
    case "either":
      return { anyOf: shape.options.map(jsonSchemaOf) };
    case "object":
      return objectOf(shape);
    default:
      throw new Error(`A shape of type ${shape.type} has no JSON Schema.`);
  }
}

function objectOf({ fields, open }) {
  const required = Object.keys(fields).filter((name) => fields[name].required);
  return {
    type: "object",
    properties: Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, jsonSchemaOf(field)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: open ? undefined : false,
  };
}
