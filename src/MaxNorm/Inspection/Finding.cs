namespace MaxNorm.Inspection;

/// <summary>Something about a labeler and its data that looks wrong.</summary>
public sealed class Finding
{
    private Finding(string message, bool isFault, Exception? exception) =>
        (Message, IsFault, Exception) = (message, isFault, exception);

    /// <summary>What was seen and what to try, in plain words. The wording may change between versions.</summary>
    public string Message { get; }

    /// <summary>
    /// True if a solve throws, or if its labels cannot be of use. False for a hint, which a right labeler can get too.
    /// </summary>
    public bool IsFault { get; }

    /// <summary>What was thrown, if that is the finding.</summary>
    public Exception? Exception { get; }

    /// <summary>The message, after the word "Fault" or "Hint".</summary>
    /// <returns>One line, unless an exception's message has more.</returns>
    public override string ToString() => $"{(IsFault ? "Fault" : "Hint")}: {Message}";

    internal static Finding Fault(string message, Exception? exception = null) => new(message, isFault: true, exception);

    internal static Finding Hint(string message) => new(message, isFault: false, exception: null);

    internal static Finding Of(bool isFault, string message) => new(message, isFault, exception: null);
}
