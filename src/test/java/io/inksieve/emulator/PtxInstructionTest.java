package io.inksieve.emulator;

import static jcuda.driver.CUresult.*;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUmodule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PTX written out: the cases that C++ leaves undefined or cannot express, and what the driver refuses. */
class PtxInstructionTest extends EmulatorFixture {
    /** Statements that leave the expected word in {@code %r0}. */
    private record Case(String statements, int expected) {}

    private static final List<Case> CASES = List.of(
            new Case("shl.b32 %r0, 1, 32;", 0),
            new Case("shr.s32 %r0, -8, 40;", -1),
            new Case("shr.u32 %r0, -8, 40;", 0),
            new Case("bfe.s32 %r0, 0x0f00, 8, 4;", -1),
            new Case("bfe.u32 %r0, 0xf0000000, 28, 8;", 15),
            new Case("bfi.b32 %r0, 0xab, 0xffff, 4, 4;", 0xffbf),
            new Case("bfind.s32 %r0, -5;", 2),
            new Case("bfind.shiftamt.u32 %r0, 1;", 31),
            new Case("prmt.b32 %r0, 0x33221180, 0x77665544, 0x7480;", 0x7744ff80),
            new Case("shf.r.wrap.b32 %r0, 0x10, 3, 36;", 0x30000001),
            new Case("shf.l.clamp.b32 %r0, 7, 3, 36;", 7),
            new Case("lop3.b32 %r0, 0xf0, 0xcc, 0xaa, 0x1a;", 0x1a),
            new Case("sad.s32 %r0, -2, 5, 10;", 17),
            new Case("mul.hi.s32 %r0, -2, 3;", -1),
            new Case("add.cc.u32 %r1, -1, 1; addc.u32 %r0, 5, 0;", 6),
            new Case("sub.cc.u32 %r1, 0, 1; subc.u32 %r0, 5, 0;", 4),
            new Case("mad.lo.cc.u32 %r1, -1, 2, 2; madc.hi.u32 %r0, -1, 2, 0;", 2),
            new Case("cvt.sat.u8.s32 %r0, 300;", 255),
            new Case("cvt.rzi.u32.f32 %r0, 0fBF800000;", 0),
            new Case("cvt.rzi.s32.f64 %r0, 0d7FF8000000000000;", Integer.MIN_VALUE),
            new Case("cvt.sat.f32.f32 %r0, 0f7FC00000;", 0),
            new Case("cvt.rz.f32.s32 %r0, 0x7fffffff;", 0x4effffff),
            new Case("add.rp.f32 %r0, 0f3F800000, 0f00800000;", 0x3f800001),
            new Case("fma.rm.f32 %r0, 0f3F800000, 0f3F800000, 0f80800000;", 0x3f7fffff),
            new Case("add.rn.f32 %r0, 0f3F800000, 0f80800000;", 0x3f800000),
            new Case("mul.ftz.f32 %r0, 0f00000001, 0f7F000000;", 0),
            new Case("set.ne.u32.f32 %r0, 0f7FC00000, 0f00000000;", 0),
            new Case("set.neu.u32.f32 %r0, 0f7FC00000, 0f00000000;", -1),
            new Case("setp.lt.s32 %p0|%p1, 2, 1; setp.eq.and.s32 %p1, 1, 1, !%p0; selp.b32 %r0, 4, 5, %p1;", 4),
            new Case(
                    "st.u32 [%rd0], 3; atom.cas.b32 %r1, [%rd0], 3, 9; red.inc.u32 [%rd0], 20; ld.u32 %r0, [%rd0];",
                    10),
            new Case("T: .branchtargets A, B; mov.u32 %r0, 1; brx.idx %r0, T; A: mov.u32 %r0, 7; B:", 1),
            new Case("{ .reg .b32 %r1; mov.b32 %r0, %r1; }", -1));

    private static String ptx(String version, String target, String statements) {
        return "// a comment\n.version " + version + "\n.target " + target + "\n.address_size 64\n"
                + ".visible .entry test(.param .u64 out) .maxntid 32, 2, 1 {\n"
                + ".reg .pred %p<2>; .reg .b32 %r<2>; .reg .b64 %rd<1>; ld.param.u64 %rd0, [out];\n"
                + statements + "\nret;\n}\n";
    }

    @Test
    void instructionsFollowTheIsa() {
        StringBuilder statements = new StringBuilder();
        for (Case each : CASES) {
            statements.append(each.statements()).append(" st.global.u32 [%rd0], %r0; add.s64 %rd0, %rd0, 4;\n");
        }
        var module = new CUmodule();
        ok(cuModuleLoadData(module, ptx("8.0", "sm_60", statements.toString())));
        CUdeviceptr out = allocate(CASES.size());
        ok(run(function(module, "test"), 1, out));
        int[] results = ints(out, CASES.size());
        for (int i = 0; i < results.length; i++) {
            assertThat(results[i])
                    .as(CASES.get(i).statements())
                    .isEqualTo(CASES.get(i).expected());
        }
        refused(launch(function(module, "test"), 1, 65, out), CUDA_ERROR_INVALID_VALUE, "__launch_bounds__");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "activemask.b32 %r0;|activemask.b32",
                "add.sat.s32 %r0, 1, 2;|add.sat.s32",
                "add.f16 %r0, %r0, %r0;|add.f16",
                "atom.global.add.f32 %r0, [%rd0], %r1;|atom.global.add.f32",
                "bar.sync 1, 64;|bar.sync",
                "mov.u32 %r0, %clock;|%clock"
            })
    void whatIsNotKnownIsRefusedByName(String statement, String name) {
        refused(cuModuleLoadData(new CUmodule(), ptx("8.0", "sm_60", statement)), CUDA_ERROR_INVALID_PTX, name);
        assertThat(Emulator.diagnosis()).contains("PTX line 7");
    }

    @ParameterizedTest
    @CsvSource({
        "8.0, sm_86, 12000, 0",
        "8.5, sm_86, 12040, 222",
        "8.6, sm_86, 12060, 222",
        "9.0, sm_75, 13000, 0",
        "8.0, sm_89, 12060, 218"
    })
    void ptxNeedsADriverThatKnowsItsVersionAndACardAsNewAsItsTarget(
            String version, String target, int driver, int result) {
        Emulator.driverVersion(driver);
        assertThat(cuModuleLoadData(new CUmodule(), ptx(version, target, ""))).isEqualTo(result);
    }

    /** 801, "not supported", is the answer to one that a card would take. Machine 190 is CUDA. */
    @ParameterizedTest
    @CsvSource({"190, 80, 801", "190, 86, 801", "190, 89, 209", "190, 75, 209", "62, 86, 200"})
    void aRealCubinIsHeldAgainstTheCardAndNeverRun(short machine, int architecture, int result) {
        ByteBuffer header = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        header.put(new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0x33, 7})
                .putShort(18, machine)
                .putInt(48, architecture);
        assertThat(cuModuleLoadData(new CUmodule(), header.array())).isEqualTo(result);
    }
}
