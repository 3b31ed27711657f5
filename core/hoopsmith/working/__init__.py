"""What an element hands to the window, the report and the JSON: plain data."""
