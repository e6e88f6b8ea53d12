using System.Numerics;
using System.Reflection;
using System.Runtime.InteropServices;
using CsCheck;

namespace MaxNorm.Tests.Reference;

/// <summary>Compares two static methods whose parameters all have one number type.</summary>
internal static class SameBehavior
{
    /// <summary>Asserts the same bits or the same exception, for all combinations of extremes and for random values.</summary>
    public static void Check(MethodInfo expected, MethodInfo actual)
    {
        ParameterInfo[] parameters = expected.GetParameters();
        typeof(SameBehavior).GetMethod(nameof(CheckWith), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(parameters[0].ParameterType)
            .CreateDelegate<Action<MethodInfo, MethodInfo, int>>()(expected, actual, parameters.Length);
    }

    private static void CheckWith<T>(MethodInfo expected, MethodInfo actual, int arity)
        where T : unmanaged, INumber<T>, IMinMaxValue<T>
    {
        T[] extremes = Extremes<T>();
        IEnumerable<T[]> combinations = [[]];
        for (int place = 0; place < arity; place++)
            combinations = combinations.SelectMany(start => extremes.Select(value => start.Append(value).ToArray()));
        foreach (T[] arguments in combinations)
            Compare(arguments);

        Gen<T> anyBits = Gen.Byte.Array[sizeof(long)].Select(bytes => MemoryMarshal.Read<T>(bytes));
        Gen.OneOf(anyBits, Gen.Int[-9, 9].Select(T.CreateTruncating)).Array[arity].ForAll(500, Compare);

        void Compare(T[] arguments)
        {
            object[] boxed = [.. arguments.Cast<object>()];
            var (wanted, found) = (Outcome(expected, boxed), Outcome(actual, boxed));
            if (wanted != found) Assert.Fail($"{expected} of {string.Join(", ", arguments)}: {wanted}, but found {found}");
        }
    }

    // An integer type turns the floating values into repeats of its own, which are dropped.
    private static T[] Extremes<T>()
        where T : INumber<T>, IMinMaxValue<T>
    {
        double[] reals = [0.0, -0.0, 1, -1, float.Epsilon, -double.Epsilon, double.PositiveInfinity, double.NegativeInfinity];
        T middle = T.MaxValue / T.CreateChecked(2);
        T[] limits = [T.MinValue, T.MinValue + T.One, middle, middle + T.One, T.MaxValue - T.One, T.MaxValue];
        return [.. reals.Append(double.NaN).Select(T.CreateSaturating).Concat(limits).DistinctBy(value => Bits(value))];
    }

    private static string Outcome(MethodInfo method, object[] arguments)
    {
        try
        {
            return Bits(method.Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null)!);
        }
        catch (Exception thrown) when (thrown is ArithmeticException or ArgumentException)
        {
            return $"{thrown.GetType()}: {thrown.Message}";
        }
    }

    // Equality would take -0 for 0, and one NaN for another.
    private static string Bits(object number) => number switch
    {
        float single => $"{single} ({BitConverter.SingleToUInt32Bits(single):x})",
        double real => $"{real} ({BitConverter.DoubleToUInt64Bits(real):x})",
        _ => $"{number} ({number.GetType().Name})",
    };
}
