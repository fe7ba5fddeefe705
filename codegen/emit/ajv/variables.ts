import { ts } from 'ts-morph';
import { declarationOf, declare, findAll, nameOf, rewrite } from './syntax.ts';

const { factory, NodeFlags, SyntaxKind } = ts;

/** Turns a function's `var` into `let` or `const`, and drops the variables that nothing reads. */
export function tidyVariables(body: ts.Block): ts.Block {
  let block = hoistVars(body);
  for (let unread = unreadIn(block); unread.size > 0; unread = unreadIn(block)) {
    const names = unread;
    block = rewrite(block, (node) => (names.has(variableSetBy(node)) ? undefined : node));
  }
  const changed = new Set(findAll(block, ts.isExpression).map(variableChangedBy));
  return rewrite(block, (node) => {
    const { name, initializer } = declarationOf(node) ?? {};
    const isConstant = initializer !== undefined && !changed.has(nameOf(name));
    return isConstant ? declare(NodeFlags.Const, nameOf(name), initializer) : node;
  });
}

function hoistVars(body: ts.Block): ts.Block {
  const hoisted = new Set<string>();
  const block = rewrite(body, (node) => {
    const isVar = ts.isVariableStatement(node) && (node.declarationList.flags & NodeFlags.BlockScoped) === 0;
    const { name, initializer } = declarationOf(node) ?? {};
    if (!isVar || initializer === undefined) return node;
    hoisted.add(nameOf(name));
    return factory.createExpressionStatement(
      factory.createAssignment(factory.createIdentifier(nameOf(name)), initializer),
    );
  });
  return factory.createBlock([...[...hoisted].map((name) => declare(NodeFlags.Let, name)), ...block.statements], true);
}

/** Ajv never reuses a name within a function, and the values that it leaves unread have no effects. */
function unreadIn(block: ts.Block): Set<string> {
  const reads = new Map<string, number>();
  for (const { text } of findAll(block, ts.isIdentifier)) reads.set(text, (reads.get(text) ?? 0) + 1);
  const set = findAll(block, ts.isStatement)
    .map(variableSetBy)
    .filter((name) => name !== '');
  for (const name of set) reads.set(name, (reads.get(name) ?? 0) - 1);
  return new Set(set.filter((name) => reads.get(name) === 0));
}

function variableSetBy(node: ts.Node): string {
  return ts.isExpressionStatement(node) ? variableChangedBy(node.expression) : nameOf(declarationOf(node)?.name);
}

function variableChangedBy(node: ts.Expression): string {
  if (ts.isPostfixUnaryExpression(node)) return nameOf(node.operand);
  return ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.EqualsToken ? nameOf(node.left) : '';
}
