"""The tests load the same knowledge once. The programs that they start load their own."""

import pickle
from functools import cache

from draws import IN_FULL

from expert.engine.cache import compiled_engine
from expert.engine.compiled import CompiledEngine
from expert.engine.rete import ReteEngine
from expert.engine.settle import interpret
from expert.language import loader
from expert.language.layers import digest
from expert.tasks.knowledge import folders

_begun_with = loader._begun_with
_build_rete = ReteEngine.__init__
_engines, _retes = {}, {}


def begin():
    loader._begun_with, folders.compiled_engine = _copy_of_built_in, _shared_engine
    ReteEngine.__init__ = _shared_rete


class _CompiledWhenBusy(CompiledEngine):
    """Most tests of a company's folder fire it too seldom to repay the compiling."""

    def __init__(self, knowledge):
        self.knowledge, self._firings = knowledge, 0

    def fire(self, stated):
        self._firings += 1
        if self._firings == 12:
            super().__init__(self.knowledge)
        return interpret(self.knowledge, stated) if self._firings < 12 else super().fire(stated)


_for_companies = CompiledEngine if IN_FULL else _CompiledWhenBusy


def _shared_rete(engine, knowledge):
    if knowledge is not folders.default_engine().knowledge:
        _build_rete(engine, knowledge)
    elif _retes:
        vars(engine).update(_retes)
    else:
        _build_rete(engine, knowledge)
        _retes.update(vars(engine))


def _key(layers):
    return digest(layers), *(layer.name for layer in layers), *(layer.title for layer in layers[1:])


def _shared_engine(layers):
    """Keeps the built-in knowledge, and the latest that has a company's folder."""
    key, is_own = _key(layers), len(layers) > 1
    if is_own not in _engines or _engines[is_own][0] != key:
        _engines[is_own] = key, _for_companies(loader.load(layers)) if is_own else compiled_engine(layers)
    return _engines[is_own][1]


def _copy_of_built_in(layers):
    """A company's folder is laid over this, which spares two thirds of its loading."""
    return pickle.loads(_built_in()) if _key(layers) == _built_in_key() else _begun_with(layers)


@cache
def _built_in_key():
    return _key(folders.layers())


@cache
def _built_in():
    return pickle.dumps(_begun_with(folders.layers()))
