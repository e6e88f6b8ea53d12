namespace MaxNorm.Common;

/// <summary>
/// Work that several threads can do at once. It must get done even if only the calling thread takes part.
/// The other threads work on a copy on the heap. It may point to the caller's stack, but they must not read an object
/// reference through such a pointer, which .NET's memory model leaves undefined.
/// </summary>
internal interface ISharedWork
{
    /// <summary>Does a share of the work.</summary>
    /// <param name="worker">The thread's number: zero on the calling thread, and a different one on each helper.</param>
    void Work(int worker);
}
