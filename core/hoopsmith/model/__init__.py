"""Frozen, validated inputs."""
