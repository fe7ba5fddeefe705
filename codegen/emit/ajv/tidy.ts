import { ts } from 'ts-morph';
import { FAIL_FUNCTION, shorten, shortenEnding } from './shorten.ts';
import { declarationOf, findAll, nameOf, rewrite } from './syntax.ts';
import { tidyVariables } from './variables.ts';

const { factory, SyntaxKind } = ts;

/**
 * Parameters that Ajv passes for features that our schemas do not use, and the field of its errors that we never read.
 */
const UNUSED_FIELDS = new Set(['parentData', 'parentDataProperty', 'rootData', 'schemaPath']);

/**
 * Makes Ajv's standalone code fit to commit, without changing what it decides: its functions get their schemas' names,
 * what nothing reads is dropped, and old forms of JavaScript become those that the linter asks for.
 */
export function tidy(code: string, exported: ReadonlySet<string>): string {
  const parsed = ts.createSourceFile('ajv.js', FAIL_FUNCTION + code, ts.ScriptTarget.ES2022);
  const aliases = parsed.statements.filter(isExport).map(declarationOf);
  const names = new Map(aliases.map((alias) => [nameOf(alias?.initializer), nameOf(alias?.name)]));
  const constants = new Map(
    parsed.statements.map(declarationOf).map((each) => [nameOf(each?.name), each?.initializer]),
  );
  const tidyNode = (node: ts.Node): ts.Node | undefined => {
    const part = constantPart(node, constants);
    if (part !== undefined && ts.isArrayLiteralExpression(part)) return part;
    const name = names.get(nameOf(node));
    return name === undefined ? modernise(node) : factory.createIdentifier(name);
  };
  const functions = parsed.statements
    .filter(ts.isFunctionDeclaration)
    .map((declaration) => tidyFunction(rewrite(declaration, tidyNode), exported));
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });
  const print = (node: ts.Node): string => `${printer.printNode(ts.EmitHint.Unspecified, node, parsed)}\n`;
  return [constantsUsedBy(functions, parsed).map(print).join(''), ...functions.map(print)].join('\n');
}

/** Ajv exports each function as `export const name = validate7`. */
function isExport(node: ts.Node): boolean {
  return ts.isVariableStatement(node) && node.modifiers !== undefined;
}

/** What `schema7.properties.map.required` stands for. Putting that in its place spares the rest of the schema. */
function constantPart(node: ts.Node, constants: ReadonlyMap<string, ts.Node | undefined>): ts.Node | undefined {
  if (!ts.isPropertyAccessExpression(node)) return ts.isIdentifier(node) ? constants.get(node.text) : undefined;
  const whole = constantPart(node.expression, constants);
  const fields = whole !== undefined && ts.isObjectLiteralExpression(whole) ? whole.properties : [];
  const isNamed = ({ name }: ts.PropertyAssignment): boolean =>
    ts.isStringLiteral(name) && name.text === node.name.text;
  return [...fields].filter(ts.isPropertyAssignment).find(isNamed)?.initializer;
}

function constantsUsedBy(functions: readonly ts.Node[], file: ts.SourceFile): ts.Statement[] {
  const used = new Set(functions.flatMap((node) => findAll(node, ts.isIdentifier)).map(nameOf));
  const kept: ts.Statement[] = [];
  for (const statement of file.statements.filter(ts.isVariableStatement).reverse()) {
    if (isExport(statement) || !used.has(nameOf(declarationOf(statement)?.name))) continue;
    kept.unshift(statement);
    for (const { text } of findAll(statement, ts.isIdentifier)) used.add(text);
  }
  return kept;
}

function tidyFunction({ name, parameters, body }: ts.FunctionDeclaration, exported: ReadonlySet<string>): ts.Node {
  const modifiers = exported.has(nameOf(name)) ? [factory.createModifier(SyntaxKind.ExportKeyword)] : [];
  const tidied = body && tidyVariables(shortenEnding(body));
  return factory.createFunctionDeclaration(modifiers, undefined, name, undefined, parameters, undefined, tidied);
}

function modernise(node: ts.Node): ts.Node | undefined {
  const isField = ts.isBindingElement(node) || ts.isObjectLiteralElement(node);
  if (isField && UNUSED_FIELDS.has(nameOf(node.name))) return undefined;
  if (ts.isBlock(node)) return factory.createBlock(shorten(node.statements), true);
  if (ts.isCallExpression(node) && nameOf(node.expression) === 'isNaN') {
    const method = factory.createPropertyAccessExpression(factory.createIdentifier('Number'), 'isNaN');
    return factory.createCallExpression(method, undefined, node.arguments);
  }
  if (!ts.isBinaryExpression(node)) return node;
  const { left, operatorToken, right } = node;
  // Ajv is loose only in comparing the result of `typeof`, and adds only to build paths.
  if (operatorToken.kind === SyntaxKind.EqualsEqualsToken) return factory.createStrictEquality(left, right);
  return operatorToken.kind === SyntaxKind.PlusToken ? joinAsTemplate(left, right) : node;
}

function joinAsTemplate(left: ts.Expression, right: ts.Expression): ts.TemplateExpression {
  const spans: [value: ts.Expression, text: string][] = ts.isTemplateExpression(left)
    ? left.templateSpans.map(({ expression, literal }) => [expression, literal.text])
    : [[left, '']];
  if (ts.isStringLiteral(right)) spans[spans.length - 1][1] += right.text;
  else spans.push([right, '']);
  return factory.createTemplateExpression(
    factory.createTemplateHead(''),
    spans.map(([value, text], index) =>
      factory.createTemplateSpan(
        value,
        index < spans.length - 1 ? factory.createTemplateMiddle(text) : factory.createTemplateTail(text),
      ),
    ),
  );
}
