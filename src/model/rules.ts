/** The rules that every kind shares. Ids are public: users' policies name them, so none is ever renamed or dropped. */
export const RULES: Readonly<Record<string, string>> = {
  "file/unreadable":
    "A file is missing, is a submodule or a Git LFS pointer, or is a link that leads out of the repository.",
  "syntax/invalid": "The file does not parse.",
  "syntax/encoding": "The file's encoding is unknown, or one that the runtime refuses.",
  "syntax/duplicate-key": "A key is repeated. A warning where the runtime lets the last one win.",
  "syntax/odd-space": "A YAML key starts with a no-break or invisible space, which looks like indentation.",
  "syntax/unquoted-template": "A YAML value is an unquoted template, which reads as a map inside a map.",
  "syntax/trailing-text": "The runtime ignores text after the root value.",
  "schema/type": "A value has the wrong type.",
  "schema/value": "A value is of the right type but not allowed.",
  "schema/required": "A required key is missing.",
  "schema/unknown-key": "A key is not in the schema.",
  "schema/unusable": "The target's JSON Schema is not valid, or cannot be applied.",
  "contract/config-version": "The config version is missing, or outside the runtime's range.",
  "contract/plugin-missing":
    "A plugin is not in the registry. Without a registry, a warning for one that is not stock.",
  "contract/plugin-version": "A plugin's contract version does not match the runtime's.",
  "contract/plugin-type": "A plugin's contract type differs from the runtime's.",
  "contract/plugin-arguments": "A call, a mapping or an option does not fit the plugin's signature.",
  "contract/feature-missing": "A feature is not in the registry.",
  "contract/feature-version": "A feature's contract version does not match the runtime's.",
  "contract/feature-type": "A feature's type differs from the runtime's.",
  "contract/registry": "Two registry entries for one id disagree.",
  "validate/failed": "The runtime's own checker refused the files, or could not be run.",
  "graph/cycle": "Components depend on each other in a circle.",
  "graph/duplicate-output": "Two outputs are the same path, or one lies inside the other.",
  "graph/unknown-reference": "A component names another that does not exist.",
  "graph/missing-input":
    "Nothing produces an input and it is not in git. An error when the change removed it or its producer.",
  "limit/size": "A file is larger than 10 MB.",
  "limit/depth": "A file nests deeper than 200 levels.",
  "limit/nodes": "A file has more than a million values once its aliases are expanded.",
  "limit/stages": "A file generates more than 100,000 stages.",
  "secret/literal": "A change replaces a reference to a secret by the secret itself.",
  "policy/breaking": "A breaking change has not been accepted, and the policy blocks those.",
};

/** Turning these off would pass a file that nothing has checked. */
export const UNWAIVABLE = /^(file\/|limit\/|syntax\/(invalid|encoding)$|schema\/unusable$)/;
