# Checks the proofs and builds certify-proved. See ../docs/proved.md.

THEOREMS = checker_is_sound rock_extensions_exist
QUIET = -notation-overridden,-ambiguous-paths,-extraction-opaque-accessed,-extraction-reserved-identifier
SOURCES = $(wildcard *.v */*.v)
PROOFS = Main.vo

# Up to four files at once, unless the command line has its own -j. Each may take 700 MB.
MAKEFLAGS += -j$(firstword $(filter 1 2 3,$(shell getconf _NPROCESSORS_ONLN)) 4)

certify-proved: $(PROOFS) Extract.vo zarith.ml driver.ml
	@for theorem in $(THEOREMS); do \
	  echo "$$theorem: $$(cat $$theorem.out)"; \
	  [ "$$(cat $$theorem.out)" = "Closed under the global context" ] || { rm -f $@; exit 1; }; \
	done
	ocamlfind ocamlopt -inline 100 -w -a -package zarith -linkpkg zarith.ml extracted.mli extracted.ml driver.ml -o $@

%.vo: %.v
	@echo "coqc $<"; coqc -q -noglob -w $(QUIET) -Q . Certify $<

.depend: $(SOURCES)
	@coqdep -Q . Certify $(SOURCES) > $@

include .depend

clean:
	rm -f certify-proved extracted.* *.out *.cmi *.cmx *.o .depend
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete

.PHONY: clean
.DELETE_ON_ERROR:
