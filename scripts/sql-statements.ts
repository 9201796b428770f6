import type { ESTree } from "vite";
import { parseSync, Visitor } from "vite";

/** A statement as it is written in the source, with each text that it can come to. */
export interface WrittenStatement {
  place: string;
  texts: string[];
  /** It can also come to texts that are only known when it runs. */
  isPartlyUnknown: boolean;
}

type Expression = ESTree.Expression | ESTree.Argument;
type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;
interface Placed<Node> {
  file: string;
  node: Node;
}
/** The values of the parameters of the helper that is being expanded. */
type Arguments = ReadonlyMap<string, string[]>;

interface Index {
  statements: Placed<Expression>[];
  constants: (Placed<Expression> & { name: string; isFirstOfPair: boolean })[];
  functions: (Placed<FunctionNode> & { name: string })[];
  calls: (Placed<ESTree.CallExpression> & { name: string })[];
}

const UNKNOWN = "<unknown>";
const STARTS_A_STATEMENT = /^\s*(SELECT|INSERT|UPDATE|DELETE|REPLACE|WITH) /;

/** Helpers that build a condition when they run, each with a condition of the same form. */
const CONDITION_HELPERS: Record<string, (first: string) => string> = {
  idFilter: (column) => `${column} IN (SELECT value FROM json_each(?))`,
  runsWith: () => "type IN ('normal')",
};

function indexOf(sources: Map<string, string>): Index {
  const index: Index = { statements: [], constants: [], functions: [], calls: [] };
  for (const [file, source] of sources) {
    const noteIfStatement = (node: Expression, start: unknown): void => {
      if (typeof start === "string" && STARTS_A_STATEMENT.test(start)) index.statements.push({ file, node });
    };
    new Visitor({
      Literal: (node) => noteIfStatement(node, node.value),
      TemplateLiteral: (node) => noteIfStatement(node, node.quasis[0]?.value.cooked),
      FunctionDeclaration: (node) => void index.functions.push({ file, node, name: node.id?.name ?? "" }),
      CallExpression(node) {
        if (node.callee.type === "Identifier") index.calls.push({ file, node, name: node.callee.name });
      },
      VariableDeclarator({ id, init: node }) {
        const target = id.type === "ArrayPattern" ? id.elements[0] : id;
        if (!node || target?.type !== "Identifier") return;
        if (node.type === "ArrowFunctionExpression") index.functions.push({ file, node, name: target.name });
        else index.constants.push({ file, node, name: target.name, isFirstOfPair: target !== id });
      },
    }).visit(parseSync(file, source).program);
  }
  return index;
}

const parameterNames = ({ params }: FunctionNode): string[] =>
  params.map((parameter) => (parameter.type === "Identifier" ? parameter.name : ""));

/** Every text that an expression can come to, following constants, both sides of a choice, and each call of a helper. */
function textsOf(index: Index, file: string, node: Expression | undefined, given: Arguments): string[] {
  const textsHere = (inner: Expression | undefined): string[] => textsOf(index, file, inner, given);
  if (node?.type === "Literal") return [String(node.value)];
  if (node?.type === "UnaryExpression") return textsHere(node.argument).map((text) => node.operator + text);
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(textsHere);
  if (node?.type === "Identifier") return given.get(node.name) ?? textsOfName(index, file, node);
  if (node?.type === "TemplateLiteral")
    return node.quasis.reduce<string[]>(
      (starts, { value }, place) => {
        const parts = place < node.expressions.length ? textsHere(node.expressions[place]) : [""];
        return starts.flatMap((start) => parts.map((part) => start + value.cooked + part));
      },
      [""],
    );
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier") return [UNKNOWN];
  const { name } = node.callee;
  const condition = CONDITION_HELPERS[name];
  if (condition) return textsHere(node.arguments[0]).map(condition);
  const helper = index.functions.find((each) => each.file === file && each.name === name)?.node;
  if (!helper?.body || helper.body.type === "BlockStatement") return [UNKNOWN];
  const values = parameterNames(helper).map((each, place) => [each, textsHere(node.arguments[place])] as const);
  return textsOf(index, file, helper.body, new Map(values));
}

/** The first item of a pair, for each pair that a choice can give. */
function firstsOf(node: Expression): (Expression | undefined)[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(firstsOf);
  return [node.type === "ArrayExpression" ? (node.elements[0] ?? undefined) : node];
}

/** A name is a parameter of the function around it, the nearest constant before it, or a constant of another file. */
function textsOfName(index: Index, file: string, { name, start }: ESTree.IdentifierReference): string[] {
  const around = index.functions.findLast(
    (each) =>
      each.file === file &&
      each.node.start < start &&
      start < each.node.end &&
      parameterNames(each.node).includes(name),
  );
  if (around) {
    const place = parameterNames(around.node).indexOf(name);
    const hasNamesake = (other: string): boolean =>
      other !== file && index.functions.some((each) => each.file === other && each.name === around.name);
    const calls = index.calls.filter((call) => call.name === around.name && !hasNamesake(call.file));
    const texts = calls.flatMap((call) => textsOf(index, call.file, call.node.arguments[place], new Map()));
    return texts.length > 0 ? [...new Set(texts)] : [UNKNOWN];
  }
  const named = index.constants.filter((each) => each.name === name);
  const constant =
    named.findLast((each) => each.file === file && each.node.end < start) ??
    (/^[A-Z_]+$/.test(name) ? named[0] : undefined);
  if (!constant) return [UNKNOWN];
  const { node, isFirstOfPair } = constant;
  return (isFirstOfPair ? firstsOf(node) : [node]).flatMap((value) => textsOf(index, constant.file, value, new Map()));
}

/** Finds the SQL in sources that are keyed by their path. */
export function findStatements(sources: Map<string, string>): WrittenStatement[] {
  const index = indexOf(sources);
  return index.statements.map(({ file, node }) => {
    const all = textsOf(index, file, node, new Map());
    const texts = all.filter((text) => !text.includes(UNKNOWN));
    const line = sources.get(file)?.slice(0, node.start).split("\n").length;
    return { place: `${file}:${line}`, texts, isPartlyUnknown: texts.length < all.length };
  });
}
