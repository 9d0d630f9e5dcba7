import { posix } from "node:path";
import type { Analysis } from "../analysis.ts";
import type { RuleName } from "../config/rule-names.ts";
import type { SinkKind } from "../config/sink-kinds.ts";
import { trustCommentsIn } from "../config/trust.ts";
import type { Node, SourceFile } from "../engine/nodes.ts";
import type { Place } from "../finding.ts";
import { idOf, isMarkedNominal } from "../nominal/identity/describe.ts";
import type { NominalType, Parser } from "../nominal/identity/nominal-type.ts";
import { isTrusted, nominalsDeclaredIn } from "../nominal/identity/ownership.ts";
import { parsersOf } from "../nominal/identity/parsers.ts";
import { uncheckedUsesIn } from "../nominal/identity/unchecked.ts";
import { defineKeyedSearch } from "../project/search.ts";
import { inferredSafety, type InferredSafety } from "../proofs/safety/safety.ts";
import { packageOf } from "../syntax/packages.ts";
import { nameNodeOf, spanOf } from "../syntax/tree.ts";

/** Plain data, like a finding, so that it outlives the program. */
export interface AuditedType {
  /** As in a finding's `nominalType`. */
  readonly id: string;
  readonly name: string;
  readonly declaration: Place;
  readonly parsers: readonly Pick<Parser, "name" | "shape" | "isExported" | "isUnchecked">[];
  readonly isMarked: boolean;
  readonly parsedIn: NominalType["parsedIn"];
  readonly safeFor: readonly SinkKind[];
  /** The further kinds for which its parsers provably admit nothing harmful. */
  readonly provenSafeFor: readonly InferredSafety[];
  readonly secret: boolean;
}

export interface FileAudit {
  readonly types: readonly AuditedType[];
  readonly uncheckedUses: readonly (Place & { name: string; nominalType: string; isTrusted: boolean })[];
  readonly trustComments: readonly (Place & { rules: readonly RuleName[]; reason: string })[];
}

/** The nominal types that a file declares, and the ways around the seal that it takes. */
export function auditFile(analysis: Analysis, file: SourceFile): FileAudit {
  const { fileName } = file;
  return {
    types: nominalsDeclaredIn(analysis, file).map((nominal) => describe(analysis, nominal)),
    uncheckedUses: uncheckedUsesIn(analysis, file).map(({ node, name, nominal }) => ({
      ...placeOf(node),
      name,
      nominalType: idOf(analysis, nominal),
      isTrusted: isTrusted(analysis, file, nominal),
    })),
    trustComments: trustCommentsIn(analysis.compiler, file).map(({ start, end, rules, reason }) => ({
      fileName,
      start,
      end,
      rules,
      reason,
    })),
  };
}

/** The type that a finding names, which may belong to a dependency or to a file that is not checked. */
export function auditType(analysis: Analysis, id: string): AuditedType | undefined {
  const { compiler } = analysis;
  const fileName = declaringFileOf(analysis, id);
  const declaring = fileName && compiler.sourceFile(fileName);
  const files = declaring ? [declaring] : packageFilesMentioning(compiler, id);
  const nominal = files
    .flatMap((file) => nominalsDeclaredIn(analysis, file))
    .find((each) => idOf(analysis, each) === id);
  return nominal && describe(analysis, nominal);
}

/** For an id such as `package#Name`, the package's files that may declare the name. */
const packageFilesMentioning = defineKeyedSearch({
  name: "package-types",
  find(files, _compiler, id) {
    const separator = id.lastIndexOf("#");
    return files
      .mentioningWithDependencies(id.slice(separator + 1))
      .filter((file) => packageOf(file.fileName) === id.slice(0, separator));
  },
});

/** The project file in an id such as `src/email.ts#Email`; nothing for `package#Name`. */
export function declaringFileOf({ compiler, config }: Analysis, id: string): string | undefined {
  const fileName = posix.join(config.root, id.slice(0, id.lastIndexOf("#")));
  return /\.[cm]?[jt]sx?$/.test(fileName) && compiler.sourceFile(fileName) ? fileName : undefined;
}

function describe(analysis: Analysis, nominal: NominalType): AuditedType {
  const { name, declaration, parsedIn, safeFor, secret } = nominal;
  return {
    id: idOf(analysis, nominal),
    name,
    declaration: placeOf(nameNodeOf(analysis.compiler, declaration) ?? declaration),
    parsers: parsersOf(analysis, nominal).map(({ name, shape, isExported, isUnchecked }) => ({
      name,
      shape,
      isExported,
      isUnchecked,
    })),
    isMarked: isMarkedNominal(analysis, declaration),
    parsedIn,
    safeFor,
    provenSafeFor: inferredSafety(analysis, nominal).filter(({ kind }) => !safeFor.includes(kind)),
    secret,
  };
}

function placeOf(node: Node): Place {
  return { fileName: node.getSourceFile().fileName, ...spanOf(node) };
}
