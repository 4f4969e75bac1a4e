# The C++ wrapper, which is include/permgrp.hpp and its parts in include/permgrp/.

.PHONY: test-cpp

test-hosts: test-cpp

test-cpp: $(STATIC_LIB) ## test the C++ wrapper
	CXX='$(CXX)' bindings/cpp/check.sh $(STATIC_LIB) $(SYSTEM_LIBS)
