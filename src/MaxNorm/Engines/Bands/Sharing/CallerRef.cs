using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// A reference to a variable on the stack of the thread that called the solve, which a plain struct can hold. Only that thread
/// may follow it: the variable can hold object references, and .NET does not let a thread read those on another's stack.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly unsafe struct CallerRef<T>(ref T variable)
{
    private readonly void* address = Unsafe.AsPointer(ref variable);

#if DEBUG
    private readonly int caller = Environment.CurrentManagedThreadId;
#endif

    public ref T Value
    {
        [MethodImpl(Compile.Inline)]
        get
        {
#if DEBUG
            Debug.Assert(Environment.CurrentManagedThreadId == caller, "A helper thread reached into the caller's stack.");
#endif
            Debug.Assert(address is not null);
            return ref Unsafe.AsRef<T>(address);
        }
    }
}
