# What the deployed worker has. Change it in the pull request that upgrades the worker.
plugins:
  OLLAMA_EMBEDDING: { version: "1.0", type: EMBEDDING }
  QDRANT_VECTOR_STORE: { version: "1.0", type: VECTOR_STORE }
  GPT4_EXECUTOR: { version: "1.0", type: MODEL_EXECUTOR }
  LITELLM_EXECUTOR: { version: "1.0", type: MODEL_EXECUTOR }
  OUTPUT_REDUCER: { version: "1.0", type: REDUCER }
  PII_REDACTOR: { version: "1.2", type: MODEL_EXECUTOR }
features:
  debug: "1.0"
  metrics: "1.0"
  quota: "1.0"
