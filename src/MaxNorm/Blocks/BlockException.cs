using System.Diagnostics.CodeAnalysis;

namespace MaxNorm.Blocks;

/// <summary>A step failed. <see cref="Exception.InnerException"/> is what a member, a callback or the store threw.</summary>
/// <param name="message">Names the step and the cause.</param>
/// <param name="box">The step's block, or its box of blocks.</param>
/// <param name="cause">What was thrown.</param>
[SuppressMessage("Design", "CA1032", Justification = "It means nothing without its box.")]
public sealed class BlockException(string message, GridBox box, Exception? cause) : Exception(message, cause)
{
    /// <summary>The step's block, or its box of blocks.</summary>
    public GridBox Box { get; } = box;
}
