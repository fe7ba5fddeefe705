import { ts } from 'ts-morph';
import { declarationOf, findAll, nameOf } from './syntax.ts';

const { factory, SyntaxKind } = ts;

/** The helper that `shorten` calls. */
export const FAIL_FUNCTION = `const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};`;

/** Removes the tests that are always true from a block, and shortens each failure to one line. */
export function shorten(statements: readonly ts.Statement[]): ts.Statement[] {
  const kept: ts.Statement[] = [];
  for (const statement of statements) {
    const previous = kept.at(-1);
    if (ts.isIfStatement(statement) && ts.isBlock(statement.thenStatement) && alwaysHolds(statement, previous)) {
      kept.push(...statement.thenStatement.statements);
    } else if (ts.isReturnStatement(statement)) {
      const failure = previous && failureSetBy(previous);
      return failure === undefined
        ? [...kept, statement]
        : [...kept.slice(0, -1), factory.createReturnStatement(failure)];
    } else {
      kept.push(statement);
    }
  }
  return kept;
}

/** A function that calls no other collects no errors, so `shape.errors = vErrors; return errors === 0` is a yes. */
export function shortenEnding(body: ts.Block): ts.Block {
  const errorUses = findAll(body, ts.isIdentifier).filter(({ text }) => text === 'vErrors');
  const isDeclaredAndReturnedOnly = errorUses.length === 2;
  if (!isDeclaredAndReturnedOnly) return body;
  return factory.createBlock(
    [...body.statements.slice(0, -2), factory.createReturnStatement(factory.createTrue())],
    true,
  );
}

function alwaysHolds({ expression }: ts.IfStatement, previous: ts.Statement | undefined): boolean {
  if (!ts.isBinaryExpression(expression)) return false;
  const { left, operatorToken, right } = expression;
  // `data && typeof data === 'object' && ...` and `data.bulk !== undefined`: data is a WireNode, with every reading.
  if (ts.isBinaryExpression(left)) return nameOf(left.left) === 'data';
  if (ts.isPropertyAccessExpression(left)) return nameOf(left.expression) === 'data' && nameOf(right) === 'undefined';
  // `const _errs0 = errors; if (errors === _errs0)`.
  const { name, initializer } = (previous && declarationOf(previous)) ?? {};
  const isEquality = operatorToken.kind === SyntaxKind.EqualsEqualsEqualsToken;
  return isEquality && nameOf(left) === 'errors' && nameOf(initializer) === 'errors' && nameOf(right) === nameOf(name);
}

/** The call of `fail` that does the same as `shape.errors = [{ instancePath, keyword, params }]`. */
function failureSetBy(statement: ts.Statement): ts.Expression | undefined {
  if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) return undefined;
  const { left, right } = statement.expression;
  const error = ts.isArrayLiteralExpression(right) ? right.elements[0] : right;
  if (!ts.isPropertyAccessExpression(left) || !ts.isObjectLiteralExpression(error)) return undefined;
  const fields = error.properties.map((field) =>
    ts.isPropertyAssignment(field) ? field.initializer : factory.createIdentifier(nameOf(field.name)),
  );
  return factory.createCallExpression(factory.createIdentifier('fail'), undefined, [left.expression, ...fields]);
}
