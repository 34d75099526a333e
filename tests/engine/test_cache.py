import os
import sys

import pytest

from expert.engine import cache
from expert.engine.packing import packed, unpacked
from expert.language import loader
from expert.language.layers import Layer
from expert.tasks.knowledge import folders

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="it tests Unix permissions")


def layers(factor):
    text = f"""
- {{publication: book, title: A book, sections: {{one: {{}}}}}}
- {{fact: x, question: How much}}
- {{fact: y}}
- {{derive: y, value: x * {factor}, source: book#one}}
"""
    return [Layer("own", {"rules.yaml": text.encode()})]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_EXPERT_CACHE", str(tmp_path / "bearing-expert"))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path))
    return tmp_path / "bearing-expert"


@pytest.fixture
def start(monkeypatch):
    """Starts an engine, and tells what it makes of x = 10 and whether it had to compile."""
    loads, load = [], loader.load
    monkeypatch.setattr(loader, "load", lambda found: loads.append(found) or load(found))

    def run(factor=2):
        loads.clear()
        return cache.compiled_engine(layers(factor)).fire({"x": 10.0}).values["y"], bool(loads)

    return run


def test_the_cache_is_keyed_on_content(folder, start):
    assert [start(), start(), start(3), start()] == [(20, True), (20, False), (30, True), (20, False)]


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-9], lambda b: b[:99] + b"?" + b[100:]])
def test_a_corrupt_entry_is_rebuilt(folder, start, damage):
    start()
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [start(), start()] == [(20, True), (20, False)]


def test_an_entry_under_the_wrong_name_is_not_used(folder, start):
    start()
    (first,) = folder.iterdir()
    start(3)
    (second,) = set(folder.iterdir()) - {first}
    first.write_bytes(second.read_bytes())
    assert start() == (20, True)


def test_a_folder_that_cannot_be_made_costs_only_time(folder, start):
    folder.write_text("a file is in the way")
    assert [start(), start()] == [(20, True), (20, True)]


@posix_only
@pytest.mark.parametrize("shared", ["folder", "entry"])
def test_nothing_is_run_from_where_others_can_write(folder, start, shared):
    start()
    (folder if shared == "folder" else next(folder.iterdir())).chmod(0o777)
    assert start() == (20, True)


@posix_only
def test_nothing_is_run_that_another_user_owns(folder, start, monkeypatch):
    start()
    monkeypatch.setattr(os, "getuid", lambda: folder.stat().st_uid + 1)
    assert start() == (20, True)


def test_the_cache_can_be_switched_off(folder, start, monkeypatch):
    monkeypatch.setenv("BEARING_EXPERT_CACHE", "off")
    assert [start(), start(), folder.exists()] == [(20, True), (20, True), False]


def test_the_cached_knowledge_is_the_loaded_one():
    loaded = loader.load(folders.layers())
    cached = unpacked(packed(loaded))
    for name, table in loaded.tables.items():
        other = cached.tables[name]
        assert list(other.rows) == list(table.rows), name
        assert [other.rows[-1], *other.rows[:1]] == [table.rows[-1], table.rows[0]]
        assert [list(other.column(c)) for c in table.columns] == [table.column(c) for c in table.columns]
    rules = {id_: rule._replace(examples=tuple(rule.examples)) for id_, rule in cached.rules.items()}
    assert rules == loaded.rules
    assert {id(rule.slot) for rule in cached.rules.values()} <= set(map(id, cached.slots))
