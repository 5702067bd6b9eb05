# Times float encodings on a small dynamically typed runtime. Needs a C99 compiler, sh and awk.
#
#   make        builds one program for each encoding, in bin/; it takes CC, CFLAGS and LDFLAGS
#   make run    times them in turns, and checks that their results agree
#   make run64  only those with 64-bit words, and run32 only those with 32-bit words
#
# Read value.h, object.h and heap.h for the runtime; collector.h and collector.c for its @HEAP@
# heap; kernels.scm and direct.c for the kernels; and runtime.h, interpreter.c and compiler.c for the
# bytecode. floats/ has the encodings.

CFLAGS ?= @CFLAGS@
STANDARD = @STANDARD@
SOURCES = @SOURCES@
PROGRAMS64 = @PROGRAMS64@
PROGRAMS32 = @PROGRAMS32@

all: $(PROGRAMS64) $(PROGRAMS32)

run: all
	@sh run.sh $(PROGRAMS64)
	@sh run.sh $(PROGRAMS32)

run64: $(PROGRAMS64)
	@sh run.sh $(PROGRAMS64)

run32: $(PROGRAMS32)
	@sh run.sh $(PROGRAMS32)

# Always built afresh, since make cannot tell that the compiler or its flags have changed.
$(PROGRAMS64) $(PROGRAMS32): always
	@mkdir -p bin
	$(CC) $(STANDARD) $(CFLAGS) -DFLOATS='"floats/$(@F).h"' $(SOURCES) -o $@ $(LDFLAGS) -lm

clean:
	rm -rf bin

always:

.PHONY: all run run64 run32 clean always
