$schema: https://json-schema.org/draft/2020-12/schema
type: object
required: [version, pipelines]
additionalProperties: false
properties:
  version: { type: string }
  pipelines:
    type: object
    additionalProperties:
      type: object
      required: [steps]
      additionalProperties: false
      properties:
        steps:
          type: array
          items:
            type: object
            required: [id]
            additionalProperties: false
            properties:
              id: { type: string }
              version: { type: string }
              pattern: { type: string }
              replacement: { type: string }
