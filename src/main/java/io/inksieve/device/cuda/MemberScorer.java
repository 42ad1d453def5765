package io.inksieve.device.cuda;

/** Scores one member of an ensemble on the device, a slice of its rows at a time. {@link TableScoring} makes them. */
interface MemberScorer {
    /**
     * Queues the scores of {@code count} entries of the list of rows, from {@code position}.
     *
     * @param scores where the first one's first class goes; the next class is {@code stride} words on
     */
    void score(int position, int count, Buffer scores, int stride);
}
