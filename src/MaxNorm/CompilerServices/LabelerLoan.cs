using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: puts a labeler where the threads of a solve may read it. .NET's memory model does not let one thread
/// read an object reference on another's stack. So a variable that holds such references is copied to the heap until the
/// loan is disposed. Any other is used where it is.
/// </summary>
/// <typeparam name="TLabeler">The labeler's class or struct.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct LabelerLoan<TLabeler>
{
    private readonly ref TLabeler original;
    private readonly HeapCopy<TLabeler>? copy;
    private readonly bool isMutable;

    /// <summary>Starts the loan.</summary>
    /// <param name="labeler">The variable that holds the labeler.</param>
    /// <param name="isShared">Whether other threads may call its members.</param>
    /// <param name="isMutable">Whether it is a struct that its members can change, so that a copy must be written back.</param>
    public LabelerLoan(ref TLabeler labeler, bool isShared, bool isMutable)
    {
        original = ref labeler;
        copy = isShared && RuntimeHelpers.IsReferenceOrContainsReferences<TLabeler>() ? HeapCopy<TLabeler>.Of(labeler) : null;
        this.isMutable = isMutable;
    }

    /// <summary>The variable that the threads may read.</summary>
    public ref byte Address => ref Unsafe.As<TLabeler, byte>(ref copy is null ? ref original : ref copy.Value);

    /// <summary>Ends the loan. Call it exactly once.</summary>
    public void Dispose()
    {
        if (copy is null) return;
        if (isMutable) original = copy.Value;
        copy.Release();
    }
}
