"""Requirements, design files and tables of duties."""
