import { ts } from 'ts-morph';

/** Returns the node to keep, or undefined to drop it. */
export type Rewrite = (node: ts.Node) => ts.Node | undefined;

/** Applies `change` to every node under `root`, innermost first. */
export function rewrite<Root extends ts.Node>(root: Root, change: Rewrite): Root {
  const visit = (node: ts.Node): ts.Node | undefined => change(ts.visitEachChild(node, visit, undefined));
  return ts.visitEachChild(root, visit, undefined);
}

/** All the nodes of one kind under `root`. */
export function findAll<Found extends ts.Node>(root: ts.Node, isWanted: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (isWanted(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return found;
}

/** The text of an identifier, and of nothing else. */
export function nameOf(node: ts.Node | undefined): string {
  return node !== undefined && ts.isIdentifier(node) ? node.text : '';
}

/** Ajv declares one variable in a statement. */
export function declarationOf(node: ts.Node): ts.VariableDeclaration | undefined {
  return ts.isVariableStatement(node) ? node.declarationList.declarations[0] : undefined;
}

export function declare(flag: ts.NodeFlags, name: string, value?: ts.Expression): ts.VariableStatement {
  const declaration = ts.factory.createVariableDeclaration(name, undefined, undefined, value);
  return ts.factory.createVariableStatement(undefined, ts.factory.createVariableDeclarationList([declaration], flag));
}
