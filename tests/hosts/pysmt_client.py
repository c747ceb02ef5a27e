"""Drives the solver whose program is the first argument through PySMT, and prints what it learns."""
import sys

from pysmt.logics import QF_UF
from pysmt.shortcuts import And, Equals, Function, Implies, Not, Or, Solver, Symbol, get_env
from pysmt.typing import BOOL, FunctionType, Type

get_env().factory.add_generic_solver("gtes", [sys.argv[1], "smt"], [QF_UF])
sort = Type("U")
a, b, c = (Symbol(name, sort) for name in "abc")
f = Symbol("f", FunctionType(sort, [sort]))
p = Symbol("p", BOOL)
fa, fb, fc = (Function(f, [each]) for each in (a, b, c))

with Solver(name="gtes", logic=QF_UF, random_seed=7) as solver:
    solver.add_assertion(And(Or(Equals(a, b), Equals(a, c)), Not(Equals(fa, fb)), Implies(Equals(fa, fc), p)))
    print(solver.solve())
    solver.push()
    solver.add_assertion(Not(p))
    print(solver.solve())
    solver.pop()
    print(solver.is_valid(Equals(a, c)), solver.is_sat(Equals(b, c)))
    # Values come last: PySMT leaves their line end unread, with any solver, and takes it for the next answer.
    print(solver.solve(), solver.get_value(p), solver.get_value(Equals(a, b)))
