# Checks the proofs, then that they assume nothing and that the specification's marks name them.
SOURCES := $(wildcard *.v)

audited: $(SOURCES:.v=.vo) audit audit-test ../../docs/specification.md
	./audit-test
	./audit Paper .
	touch $@

%.vo: %.v
	coqc -q -noglob -Q . Paper $<

dependencies.mk: $(SOURCES)
	coqdep -Q . Paper $^ >$@

clean:
	rm -f *.vo *.vok *.vos .*.aux .*.cache dependencies.mk audited

.PHONY: clean
.DELETE_ON_ERROR:

ifneq ($(MAKECMDGOALS),clean)
include dependencies.mk
endif
