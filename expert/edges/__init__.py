"""Where the tasks meet people: files, terminal, reports, spreadsheets, web and commands."""
