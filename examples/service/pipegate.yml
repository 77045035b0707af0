version: 1
targets:
  text:
    kind: generic
    files: [conf/pipelines.json]
    root: conf
    schema: runtime/schema.yml
    components: { pipeline: pipelines }
    contracts:
      version: "2.x"
      registry: [runtime/registry.yml]
      match: compatible
      paths: { version: version, plugins: "pipelines.*.steps.*" }
    deploy:
      runtime: http
      urls: ["${SERVICE_URL}"]
      publish: { directory: "${SERVICE_DIR}" }
      reload: { path: /reload, expect: { ok: true } }
      verify: { path: /config, field: sha256 }
