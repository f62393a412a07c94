//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// R0 runs over dst and R1 over src. V0 holds the samples, and V1 those limited to 0..V4.
#define FOR_EACH_CLIPPED \
	MOVD dst_base+0(FP), R0; \
	MOVD src_base+24(FP), R1; \
	END_OF(R2, R0, dst_len+8(FP), 4); \
	WHILE_BELOW(R0, R2); \
	ZEROS; LOAD(R1, 0); Tee V0; F32x4Pmax; Get V4; F32x4Pmin; Set V1

#define NEXT ADVANCE(R0, 16); ADVANCE(R1, 16); END_WHILE

// Copies the entry whose address is in lane i of V2.
#define COPY_ENTRY(i) AT(R0); Get V2; I32x4ExtractLane LANE(i); I32Load $0; I32Store $(4*i)

// func lookupSIMD(dst, src, table []float32, top float32) (exact bool)
TEXT ·lookupSIMD(SB), NOSPLIT, $0-81
	I32Load table_base+48(FP); I32x4Splat; Set V5
	F32Load top+72(FP); F32x4Splat; Set V4
	FLOATS(8388608.0); Set V6 // adding 2²³ rounds a number, and leaves it in the lowest bits
	ZEROS; Set V3             // marks the lanes that have met a sample which is no index
	FOR_EACH_CLIPPED
		Get V1; Get V6; F32x4Add; Tee V2
		Get V6; F32x4Sub; Get V0; F32x4Ne; Get V3; V128Or; Set V3
		Get V2; Get V6; I32x4Sub; I32Const $2; I32x4Shl; Get V5; I32x4Add; Set V2
		COPY_ENTRY(0); COPY_ENTRY(1); COPY_ENTRY(2); COPY_ENTRY(3)
	NEXT
	Get SP; Get V3; V128AnyTrue; I32Eqz; I32Store8 exact+80(FP)
	RET

// func histogramSIMD(counts []int, levels []int32)
TEXT ·histogramSIMD(SB), NOSPLIT, $0-48
	MOVD counts_base+0(FP), R0
	MOVD counts_len+8(FP), R3; ADVANCE(R3, -1)
	MOVD levels_base+24(FP), R1
	END_OF(R2, R1, levels_len+32(FP), 4)
	WHILE_BELOW(R1, R2)
		AT(R1); I64Load32U $0; Tee R4
		Get R3; Get R4; Get R3; I64LtU; Select
		I64Const $3; I64Shl; Get R0; I64Add; Set R4
		AT(R4); AT(R4); I64Load $0; I64Const $1; I64Add; I64Store $0
		ADVANCE(R1, 4)
	END_WHILE
	RET

// func clipSIMD(dst, src []float32, top float32)
TEXT ·clipSIMD(SB), NOSPLIT, $0-52
	F32Load top+48(FP); F32x4Splat; Set V4
	FOR_EACH_CLIPPED
		AT(R0); Get V1; STORE(0)
	NEXT
	RET

// func roundSIMD(dst, src []float32, top float32)
TEXT ·roundSIMD(SB), NOSPLIT, $0-52
	F32Load top+48(FP); F32x4Splat; Set V4
	FLOATS(0.5); Set V5
	FLOATS(1.0); Set V6
	FOR_EACH_CLIPPED
		AT(R0)
		Get V1; F32x4Floor; Tee V2
		Get V1; Get V2; F32x4Sub; Get V5; F32x4Ge; Get V6; V128And
		F32x4Add; STORE(0)
	NEXT
	RET
