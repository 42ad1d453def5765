package io.inksieve.device.cuda;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.device.FeatureTable;
import io.inksieve.expert.Expert;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import java.util.List;
import java.util.stream.Stream;

/** Scores the members that are MLPs on columns of a table, a slice of its rows at a time. */
final class TableScoring {
    final Gpu gpu;
    final ResourceScope scope;

    /** The most rows that a scorer is given at once. */
    final int slice;

    private final int count;
    private final FeatureBuffer buffer;
    private final Buffer labels;
    private final List<EnsembleMember> members;

    /** The networks run one after another, so they can share these. */
    private final Buffer activations;

    private final Buffer verifierOutputs;

    /** Queues the gathering of a network's inputs. */
    interface Gathering {
        void gather(int position, int count);
    }

    /** Unless {@code labels} is {@link Buffer#NULL}, gathering any member's columns writes each row's label there. */
    TableScoring(
            Gpu gpu, ResourceScope scope, CudaTable table, List<EnsembleMember> members, int[] rows, Buffer labels) {
        this.gpu = gpu;
        this.scope = scope;
        this.members = members;
        this.labels = labels;
        count = rows.length;
        slice = MemoryPlan.slice(count);
        buffer = table.buffer(RowList.of(rows, gpu.memory(), scope), slice, scope);
        long words = members.stream()
                .flatMap(member -> networks(member.expert()))
                .mapToLong(NetworkScorer::activationWords)
                .max()
                .orElse(0);
        activations = gpu.memory().allocate(scope, words * slice);
        long outputs = members.stream()
                .mapToLong(member -> member.expert() instanceof Verifiers all ? VerifiersScorer.outputs(all) : 0)
                .max()
                .orElse(0);
        verifierOutputs = outputs == 0 ? Buffer.NULL : gpu.memory().allocate(scope, outputs * slice);
    }

    static boolean handles(EnsembleMember member) {
        return FeatureTable.isMlpsOnColumns(member);
    }

    private MemberScorer scorer(EnsembleMember member) {
        if (member.expert() instanceof Verifiers verifiers) {
            return new VerifiersScorer(this, verifiers, member.columns(), verifierOutputs);
        }
        return scorer((Mlp) member.expert(), member.columns());
    }

    private static Stream<Mlp> networks(Expert expert) {
        if (expert instanceof Verifiers all) {
            return Stream.concat(all.verifiers().stream().map(Verifier::network), Stream.ofNullable(all.recogniser()));
        }
        return expert instanceof Mlp mlp ? Stream.of(mlp) : Stream.empty();
    }

    MemberScorer scorer(Mlp mlp, int[] columns) {
        NetworkScorer network = upload(mlp);
        Gathering inputs = gathering(columns, network);
        return (position, size, scores, stride) -> {
            inputs.gather(position, size);
            network.score(size, scores, stride);
        };
    }

    NetworkScorer upload(Mlp mlp) {
        return new NetworkScorer(gpu, scope, mlp, slice, activations);
    }

    Gathering gathering(int[] columns, NetworkScorer network) {
        InputDescriptor input = InputDescriptor.plain(buffer, columns, gpu.memory(), scope);
        Buffer descriptor = InputDescriptor.upload(List.of(input), gpu.memory(), scope);
        return (position, size) -> gpu.launch(Kernel.GATHER_ROWS)
                .with(descriptor)
                .with(position, size, network.inputs().width())
                .with(network.inputs().first(), labels)
                .threads(32L * size, 1);
    }

    /** Puts each member's scores at its target, a row for each class, the rows {@code stride} words apart. */
    void run(List<Buffer> targets, int stride) {
        List<MemberScorer> scorers = members.stream().map(this::scorer).toList();
        for (int done = 0; done < count; done += slice) {
            int size = Math.min(slice, count - done);
            buffer.load(done, size);
            for (int e = 0; e < scorers.size(); e++) {
                scorers.get(e).score(done, size, targets.get(e).plus(done), stride);
            }
        }
        gpu.context().synchronise();
    }
}
