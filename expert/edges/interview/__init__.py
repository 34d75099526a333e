"""A consultation in a terminal: menus where there is one, plain lines where there is none."""
