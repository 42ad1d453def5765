package io.inksieve.expert;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.UnknownPartException;

/** How one kind of expert is stored. {@code ExpertTypes} lists the kinds. */
public interface ExpertType<E extends Expert> {
    /** The kind's name in model files and checkpoints, such as "hmms". It is part of those formats. */
    String tag();

    Class<E> expertClass();

    /** Writes the expert's fields, without the tag. */
    void write(E expert, Encoder out);

    /** Reads what {@link #write} wrote. Fields that do not fit together give an {@link IllegalArgumentException}. */
    E read(Decoder in);

    /** Writes the tag and then the fields of an expert of this kind. */
    default void writeTagged(Expert expert, Encoder out) {
        write(expertClass().cast(expert), out.text(tag()));
    }

    /** Reads what {@link #writeTagged} wrote, in a place where only this kind can stand. */
    default E readTagged(Decoder in) {
        String found = in.text();
        if (!found.equals(tag())) {
            throw new UnknownPartException("inner expert", found);
        }
        return read(in);
    }
}
