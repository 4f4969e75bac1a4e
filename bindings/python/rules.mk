# The Python package. Its pyproject.toml is at the root, so that pip can build from a checkout.

.PHONY: test-python

test-hosts: test-python

test-python: $(LIB) ## install the Python package in each way, check its types and test it
	bindings/python/tests/install.sh $(LIB) $(TARGET_DIR)/python-venv
