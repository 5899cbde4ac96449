"""The register: buildings, their rooms, and the meters at each."""
