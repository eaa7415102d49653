import type * as t from '@babel/types'
import { isImported, originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { unwrap } from '../../../lib/source/tree.js'

/** The module from which a template imports its facts. */
export const FACTS_MODULE = '../facts'

/** What a fact can make of an expression, spelt as code. */
export type Known = 'true' | 'false' | 'null' | 'undefined'

/** What the facts of one app decide in a template. */
export class KnownValues {
  constructor(
    private readonly file: SourceFile,
    private readonly isTrue: (fact: string) => boolean,
  ) {}

  /** Only what depends on a fact is known: a plain `null` is the author's, and stays. */
  valueOf(wrapped: t.Node): Known | undefined {
    const node = unwrap(wrapped)
    const survivor = this.survivorOf(node)
    if (survivor) return this.valueOf(survivor) ?? this.#literal(unwrap(survivor))
    switch (node.type) {
      case 'Identifier':
        return this.#valueOfName(node)
      case 'UnaryExpression': {
        const value = node.operator === '!' ? this.valueOf(node.argument) : undefined
        return value && (value === 'true' ? 'false' : 'true')
      }
      case 'OptionalMemberExpression':
        return isNullish(this.valueOf(node.object)) ? 'undefined' : undefined
      case 'OptionalCallExpression':
        return isNullish(this.valueOf(node.callee)) ? 'undefined' : undefined
      default:
        return undefined
    }
  }

  /** The one operand that is left of `a ? b : c`, `a && b`, `a || b`, `a ?? b` or the type `true extends typeof a ? B : C`. */
  survivorOf(node: t.Node): t.Node | undefined {
    if (node.type === 'ConditionalExpression') {
      const test = this.valueOf(node.test)
      return test && (test === 'true' ? node.consequent : node.alternate)
    }
    if (node.type === 'TSAsExpression') return this.#isNeedlessCast(node) ? node.expression : undefined
    if (node.type === 'TSConditionalType' && node.extendsType.type === 'TSTypeQuery') {
      const test = this.valueOf(node.extendsType.exprName)
      return test && (test === 'true' ? node.trueType : node.falseType)
    }
    if (node.type !== 'LogicalExpression') return undefined
    const decides = (value: Known): boolean =>
      node.operator === '??' ? !isNullish(value) : (value === 'true') === (node.operator === '||')
    const left = this.valueOf(node.left)
    if (left) return decides(left) ? node.left : node.right
    const right = node.operator === '??' ? undefined : this.valueOf(node.right)
    return right && (decides(right) ? node.right : node.left)
  }

  #isNeedlessCast({ typeAnnotation: type }: t.TSAsExpression): boolean {
    // `as true extends typeof FACT ? Type : never`
    if (this.survivorOf(type)?.type === 'TSNeverKeyword') return true
    const isRoute = type.type === 'TSTypeReference' && isImported(this.file, type.typeName, 'next', 'Route')
    return isRoute && !this.isTrue('HAS_TYPED_ROUTES')
  }

  #valueOfName(node: t.Identifier): Known | undefined {
    const binding = this.file.bindingOf(node)
    if (!binding || binding.identifier === node) return undefined
    const origin = originOfBinding(this.file, binding)
    if (origin?.source === FACTS_MODULE) return this.isTrue(origin.name) ? 'true' : 'false'
    const { kind, declaration, identifier } = binding
    const isPlain = kind === 'const' && declaration.type === 'VariableDeclarator' && declaration.id === identifier
    return isPlain && declaration.init ? this.valueOf(declaration.init) : undefined
  }

  #literal(node: t.Node): Known | undefined {
    if (node.type === 'BooleanLiteral') return node.value ? 'true' : 'false'
    if (node.type === 'NullLiteral') return 'null'
    return this.file.isGlobal(node, 'undefined') ? 'undefined' : undefined
  }
}

const isNullish = (value: Known | undefined): boolean => value === 'null' || value === 'undefined'
