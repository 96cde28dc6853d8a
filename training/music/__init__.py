"""Renders the songs that the network learns from."""
