// The build rewrites new syntax, but not calls of new APIs. Only types tell `set.union` from a `union` of our own.
import { readFileSync } from 'node:fs'
import type { Identifier } from '@mdn/browser-compat-data'
import { parse } from 'svelte/compiler'
import ts from 'typescript'
import { DATA, lineAt, missingIn, nodesOf, type Finding } from './support.ts'

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  types: ['svelte'],
  allowImportingTsExtensions: true,
}

/** A component's scripts and the expressions of its markup, as one script with every line where it was. */
function scriptOf(component: string): string {
  const { module, instance, fragment } = parse(component, { modern: true })
  const expressions = [...nodesOf(fragment)].flatMap(({ expression, test }) => expression ?? test ?? [])
  const parts = [module?.content, instance?.content, ...expressions].filter(
    (part) => typeof part === 'object',
  ) as { start: number; end: number }[]
  let [script, done] = ['', 0]
  for (const { start, end } of parts.sort((a, b) => a.start - b.start)) {
    if (start < done) continue
    script += `${component.slice(done, start).replace(/[^\n]/g, '')};${component.slice(start, end)}`
    done = end
  }
  return `${script}\nexport {}`
}

/** MDN's entry for a member of one of TypeScript's interfaces, whose names differ a little. */
function entryFor(owner: string, member: string): Identifier | undefined {
  const name = owner.replace(/^Readonly|Constructor$/g, '').replace('IteratorObject', 'Iterator')
  const { builtins } = DATA.javascript
  const entries = [builtins![name], DATA.api[name], /\d+Array$/.test(name) ? builtins!.TypedArray : undefined]
  return entries.map((entry) => entry?.[member] ?? entry?.[`${member}_static`]).find(Boolean)
}

const globalEntry = (name: string): Identifier | undefined =>
  DATA.javascript.builtins![name] ?? DATA.api[name] ?? DATA.api.Window![name]

/** A use that is written `feature?.…`, or under `typeof`, allows for its absence. */
function isGuarded(node: ts.Node): boolean {
  const parent = node.parent as ts.CallExpression | ts.PropertyAccessExpression
  return ts.isTypeOfExpression(node.parent) || (parent.expression === node && !!parent.questionDotToken)
}

/** Uses of the platform that one of the oldest supported browsers lacks, in TypeScript files and components. */
export function newerScript(files: string[]): Finding[] {
  const host = ts.createCompilerHost(OPTIONS)
  const asScript = (file: string): string => file.replace(/\.svelte$/, '.component.ts')
  const components = new Map(
    files.filter((file) => file.endsWith('.svelte')).map((file) => [asScript(file), file]),
  )
  host.readFile = (file) =>
    components.has(file) ? scriptOf(readFileSync(components.get(file)!, 'utf8')) : ts.sys.readFile(file)
  const program = ts.createProgram(files.map(asScript), OPTIONS, host)
  const checker = program.getTypeChecker()

  const isPlatform = (symbol?: ts.Symbol): boolean =>
    !!symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()))

  /** A member may be listed under the value's own interface, or under the one that declares it. */
  function memberOf(value: ts.Node, member: string): [string, Identifier | undefined] | undefined {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(value)))
    const symbol = type.getProperty(member)
    if (member !== '@@asyncIterator' && !isPlatform(symbol)) return undefined
    const declarers = symbol?.declarations?.map(
      ({ parent }) => (parent as ts.InterfaceDeclaration).name?.text,
    )
    const global = ts.isIdentifier(value) && value.text.replace(/^(window|self|globalThis)$/, 'Window')
    const owner = [type.symbol?.name, ...(declarers ?? []), global].find(
      (name) => name && entryFor(name, member),
    )
    return owner ? [`${owner.replace('Constructor', '')}.${member}`, entryFor(owner, member)] : undefined
  }

  function featureAt(node: ts.Node): [string, Identifier | undefined] | undefined {
    if (ts.isPropertyAccessExpression(node)) return memberOf(node.expression, node.name.text)
    if (ts.isForOfStatement(node) && node.awaitModifier) return memberOf(node.expression, '@@asyncIterator')
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return memberOf(node.parent, (node.propertyName ?? node.name).getText())
    if (!ts.isIdentifier(node) || (node.parent as ts.NamedDeclaration).name === node) return undefined
    const entry = Object.hasOwn(Object.prototype, node.text) ? undefined : globalEntry(node.text)
    return entry && isPlatform(checker.getSymbolAtLocation(node)) ? [node.text, entry] : undefined
  }

  const findings: Finding[] = []
  for (const file of files) {
    const source = program.getSourceFile(asScript(file))!
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return
      const [feature, entry] = featureAt(node) ?? []
      const missing = missingIn(entry)
      if (feature && missing.length > 0 && !isGuarded(node))
        findings.push({ file, line: lineAt(source.text, node.getStart()), feature, missingIn: missing })
      ts.forEachChild(node, visit)
    }
    ts.forEachChild(source, visit)
  }
  return findings
}
