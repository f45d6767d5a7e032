package dev.bitsift.cli.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options and operands that a command was given.
 *
 * @param options the options, in the order given
 * @param operands the arguments that belong to no option
 */
public record Arguments(String command, List<Given> options, List<String> operands) {
    /** One use of an option. */
    public record Given(Option<?> option, Object value) {
        public boolean isOf(Option<?> other) {
            return option.names.equals(other.names);
        }
    }

    /** Returns the last value that the option was given, or null. */
    public <T> @Nullable T get(Option<T> option) {
        T last = null;
        for (Given given : options) {
            last = given.isOf(option) ? option.type.cast(given.value()) : last;
        }
        return last;
    }

    public <T> T get(Option<T> option, T otherwise) {
        T value = get(option);
        return value == null ? otherwise : value;
    }

    public boolean has(Option<Boolean> flag) {
        return get(flag, false);
    }

    /** Returns the option's value, or {@code otherwise} if it was not given, and refuses one that is out of range. */
    public int within(Option<Integer> option, int least, int most, int otherwise) {
        int value = get(option, otherwise);
        if (value < least || value > most) {
            throw new IllegalArgumentException(option.name() + " is " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    /** Refuses the first of these options that was given. The message is its name and then the reason. */
    public void refuse(String reason, Option<?>... unwanted) {
        for (Option<?> option : unwanted) {
            Object value = get(option);
            if (value != null && !value.equals(false)) {
                throw new IllegalArgumentException(option.name() + " " + reason);
            }
        }
    }
}
