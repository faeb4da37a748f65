"""A sheet's formulas as MathML, which every current browser sets without a script or a download."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

from markupsafe import Markup

from rancang.working.formula import BUILT_IN
from rancang.working.records import figure_of

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta lambda mu nu pi rho sigma tau phi chi psi omega Delta".split(),  # noqa: SIM905
        "αβγδεζηθλμνπρστφχψωΔ",
        strict=True,
    )
)
BRACKETS = {"abs": "||", "ceil": "⌈⌉"}
INVERSES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
THIN_SPACE = '<mspace width="0.17em"/>'


def symbol(name: str) -> str:
    letter, _, index = name.partition("_")
    letter = f"<mi>{GREEK.get(letter, letter)}</mi>"
    for word, sign in GREEK.items():
        index = sign + index.removeprefix(word) if index.startswith(word) else index
    return f"<msub>{letter}<mtext>{index}</mtext></msub>" if index else letter


def _fenced(inner: str, marks: str = "()") -> str:
    return f"<mrow><mo>{marks[0]}</mo>{inner}<mo>{marks[1]}</mo></mrow>"


def _number(text: str) -> str:
    digits, _, exponent = text.replace("-", "−").partition("e")
    if not exponent:
        return f"<mn>{digits}</mn>"
    power = ("−" if exponent.startswith("−") else "") + exponent[1:].lstrip("0")
    return f"<mrow><mn>{digits}</mn><mo>×</mo><msup><mn>10</mn><mn>{power}</mn></msup></mrow>"


def _times(left: ast.expr, right: ast.expr) -> ast.expr:
    return ast.BinOp(left, ast.Mult(), right)


def _over_and_under(node: ast.expr) -> tuple[list[ast.expr], list[ast.expr]]:
    """A run such as a / b * c / d as one fraction, rather than as fractions stacked on each other."""
    if not (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)):
        return [node], []
    over, under = _over_and_under(node.left)
    return (over, [*under, node.right]) if isinstance(node.op, ast.Div) else ([*over, node.right], under)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.UnaryOp) or (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub))


@dataclass(frozen=True)
class _Setter:
    """With `values`, numbers stand in for the symbols."""

    values: Mapping[str, float] | None = None

    def set(self, node: ast.expr) -> str:
        match node:
            case ast.Constant(value=int() | float() as value):
                return _number(f"{value:.10g}")
            case ast.Name(id=name) if self.values is None or name == "pi":
                return symbol(name)
            case ast.Name(id=name):
                text = _number(figure_of(self._value(name)))
                return _fenced(text) if self._value(name) < -1e-9 else text
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return f"<mrow><mo>−</mo>{self._factor(operand)}</mrow>"
            case ast.BinOp(op=ast.Div()):
                over, under = (self.set(reduce(_times, factors)) for factors in _over_and_under(node))
                return f"<mfrac><mrow>{over}</mrow><mrow>{under}</mrow></mfrac>"
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return self._power(left, right)
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult()):
                return f"<mrow>{''.join(self.pieces(node))}</mrow>"
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, "<mo>,</mo>".join(map(self.set, arguments)))
        raise ValueError(f"a formula cannot hold {ast.unparse(node)}")

    def pieces(self, node: ast.expr) -> list[str]:
        """A sum's terms or a product's factors, each with its sign, so that a long line can break between them."""
        match node:
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as sign, right=right):
                mark = "+" if isinstance(sign, ast.Add) else "−"
                return [*self.pieces(left), f'<mo form="infix">{mark}</mo>{self._factor(right)}']
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                numbers = self.values is not None or not isinstance(self._first(right), ast.Name | ast.Call)
                mark = '<mo form="infix">×</mo>' if numbers and not _is_sum(right) else THIN_SPACE
                return [*([self._factor(left)] if _is_sum(left) else self.pieces(left)), mark + self._factor(right)]
        return [self.set(node)]

    def _value(self, name: str) -> float:
        value = BUILT_IN.get(name)
        return value if isinstance(value, float) else (self.values or {})[name]

    def _first(self, node: ast.expr) -> ast.expr:
        return self._first(node.left) if isinstance(node, ast.BinOp) else node

    def _factor(self, node: ast.expr) -> str:
        return _fenced(self.set(node)) if _is_sum(node) else self.set(node)

    def _power(self, base: ast.expr, exponent: ast.expr) -> str:
        inner = self.set(base)
        if isinstance(exponent, ast.BinOp) and ast.unparse(exponent) in ("1 / 3", "1 / 4"):
            return f"<mroot><mrow>{inner}</mrow>{self.set(exponent.right)}</mroot>"
        if inner.startswith("<msub>") and isinstance(base, ast.Name):
            return f"<msubsup>{inner[len('<msub>') : -len('</msub>')]}<mrow>{self.set(exponent)}</mrow></msubsup>"
        if not isinstance(base, ast.Name | ast.Constant) or inner.startswith("<mrow><mn>"):
            inner = _fenced(inner)
        return f"<msup>{inner}<mrow>{self.set(exponent)}</mrow></msup>"

    def _call(self, name: str, arguments: str) -> str:
        if name == "sqrt":
            return f"<msqrt>{arguments}</msqrt>"
        if name in BRACKETS:
            return _fenced(arguments, BRACKETS[name])
        return f"<mrow><mi>{INVERSES.get(name, name)}</mi>{_fenced(arguments)}</mrow>"


def inline(mathml: str) -> Markup:
    """Formulas come from this package's source, never from a user, so they need no escaping."""
    return Markup(f'<math displaystyle="true">{mathml}</math>')


def typeset(expression: str, values: Mapping[str, float] | None = None) -> Markup:
    return Markup("").join(map(inline, _Setter(values).pieces(ast.parse(expression, mode="eval").body)))
