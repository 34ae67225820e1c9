"""The application and its main window: menus, docks, and the file and export commands."""
