// What Compose files say of where a container finds the repository's files.

import { posix } from "node:path";
import type { Files } from "../../../snapshot/files.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { cached, groupBy } from "../../../util/collections.ts";
import { folderOf, isWithin, resolveInside } from "../../../util/paths.ts";

export interface Container {
  /** The Compose files that describe it. */
  files: string[];
  /** Absent when it is built here, and so may have files besides its mounts. */
  image?: string;
  /** Where it would read a Prometheus config. */
  configAt: string;
  mounts: Mount[];
}

interface Mount {
  /** Absent for a volume, or a path that git does not have. */
  from?: string;
  to: string;
}

const COMPOSE_FILE = /(^|\/)((docker-)?compose|docker-([\w-]+-)?stack|stack)([.-][^/]*)?\.ya?ml$/i;
const known = new WeakMap<Files, Promise<Container[]>>();

export function isComposeFile(path: string): boolean {
  return COMPOSE_FILE.test(path);
}

export function containersIn(files: Files): Promise<Container[]> {
  return cached(known, files, () => readContainers(files));
}

/** The deepest mount at or above a path of the container. */
export function mountAt({ mounts }: Container, place: string): Mount | undefined {
  return mounts.findLast(({ to }) => isWithin(to, place));
}

/** The paths under which the container sees a file of the repository. */
export function placesOf(container: Container, file: string): string[] {
  return container.mounts.flatMap((mount) => {
    if (mount.from === undefined || !isWithin(mount.from, file)) return [];
    const place = posix.join(mount.to, posix.relative(`/${mount.from}`, `/${file}`));
    return mountAt(container, place)?.to === mount.to ? place : [];
  });
}

/** The file that a Prometheus container has for its config. */
export function configsRunBy(container: Container): string[] {
  if (container.image !== undefined && !/(^|\/)prometheus([:@]|$)/.test(container.image)) return [];
  const { configAt, mounts } = container;
  const deepest = mountAt(container, configAt)?.to;
  return mounts.flatMap(({ from, to }) =>
    from && to === deepest ? posix.join(from, posix.relative(to, configAt)) : [],
  );
}

/** The files of one folder may override each other, so a service has the mounts that any of them gives it. */
async function readContainers(files: Files): Promise<Container[]> {
  const services = await Promise.all(
    files.paths.filter(isComposeFile).map(async (file) => {
      const [root] = (await files.parse(file)).roots;
      return Array.from(entriesOf(child(root, "services")), ([name, service]) => ({ file, root, name, service }));
    }),
  );
  return Array.from(groupBy(services.flat(), ({ file, name }) => `${folderOf(file)}\0${name}`).values(), (parts) => {
    const all = (key: string): Node[] => parts.flatMap(({ service }) => child(service, key) ?? []);
    const image = all("build").length > 0 ? undefined : textOf(all("image")[0]);
    const words = [...all("entrypoint"), ...all("command")].flatMap((node) => [node, ...itemsOf(node)].map(textOf));
    const usual = image?.includes("bitnami") ? "/opt/bitnami/prometheus/conf" : "/etc/prometheus";
    const configAt = /-config\.file[= ]+["']?(\/[^\s"']+)/.exec(words.join(" "))?.[1] ?? `${usual}/prometheus.yml`;
    const mounts = parts.flatMap(({ file, root, service }) =>
      bindingsOf(service, root).map(([from, to]) => ({
        from: inRepository(from, folderOf(file), files),
        to: posix.resolve("/", to),
      })),
    );
    mounts.sort((a, b) => a.to.length - b.to.length);
    return { files: parts.map(({ file }) => file), image, configAt: posix.normalize(configAt), mounts };
  });
}

/** Each source as written, or nothing for a volume, with its place. */
function bindingsOf(service: Node, root: Node | undefined): [string | undefined, string][] {
  const volumes = itemsOf(child(service, "volumes")).map((volume): [string | undefined, string] => {
    if (volume.type === "map") {
      const isBound = textOf(child(volume, "type")) === "bind";
      return [isBound ? textOf(child(volume, "source")) : undefined, textOf(child(volume, "target")) ?? ""];
    }
    const [, from = "", to = from] = /^((?:\$\{[^}]*\}|[^:])*)(?::([^:]*))?/.exec(textOf(volume) ?? "") ?? [];
    return [/^[.$]/.test(from) ? from : undefined, to];
  });
  const configs = itemsOf(child(service, "configs")).map((use): [string | undefined, string] => {
    const name = textOf(child(use, "source") ?? use) ?? "";
    return [textOf(child(root, "configs", name, "file")), textOf(child(use, "target")) ?? name];
  });
  return [...volumes, ...configs].filter(([, to]) => to !== "");
}

function inRepository(written: string | undefined, home: string, files: Files): string | undefined {
  const path = written && resolveInside(home, written.replace(/^\$(PWD|\{PWD[^}]*\})/, "."));
  return path && (files.has(path) || files.under(path).length > 0) ? path : undefined;
}
