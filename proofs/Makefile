# make          checks every proof, audits what they assume, and builds the program conecert-proved
# make program  checks the checker's proofs and builds the program
THEORIES := $(addprefix theories/,$(shell cat theories/order))
MODULES := number source json problem search sparse hints field certificate report main
SOURCES := $(MODULES:%=program/%.ml)

all: audited program paper

program: conecert-proved $(THEORIES:.v=.vo)

paper:
	$(MAKE) -C paper

# The standard library's own logarithm rests on the excluded middle, so it counts among the axioms of the reals.
audited: $(THEORIES:.v=.vo) paper/audit ../docs/specification.md
	test "$$(sort theories/order)" = "$$(cd theories && ls *.v | sort)"
	AUDIT_ALLOWS=Classical_Prop.classic paper/audit Conecert theories
	touch $@

theories/%.vo: theories/%.v
	coqc -q -noglob -Q theories Conecert $<

build/proved.ml: program/Extract.v theories/Soundness.vo theories/Guesses.vo
	mkdir -p build
	cp $< build
	cd build && coqc -q -noglob -Q ../theories Conecert Extract.v

conecert-proved: build/proved.ml $(SOURCES)
	cp $(SOURCES) build
	cd build && ocamlfind ocamlopt -package zarith -w -a -c proved.mli proved.ml
	cd build && ocamlfind ocamlopt -package zarith,unix -linkpkg -w +a-4-9-40-41-42-44-45-70 -warn-error +a \
	    proved.cmx $(MODULES:=.ml) -o ../$@

dependencies.mk: $(THEORIES)
	coqdep -Q theories Conecert $^ >$@

clean:
	rm -rf theories/*.vo theories/*.vok theories/*.vos theories/.*.aux .*.cache build dependencies.mk audited conecert-proved
	$(MAKE) -C paper clean

.PHONY: all program paper clean
.DELETE_ON_ERROR:

ifneq ($(MAKECMDGOALS),clean)
include dependencies.mk
endif
