"""The steps of `replace`: finding the candidates, and comparing each with the old bearing."""
