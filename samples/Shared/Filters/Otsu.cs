namespace MaxNorm.Samples;

public static class Otsu
{
    /// <summary>The value that best splits a histogram into the values up to it and those above, by Otsu's method.</summary>
    public static int Split(long[] histogram)
    {
        double count = histogram.Sum(), sum = histogram.Select((times, value) => (double)times * value).Sum();
        double lowCount = 0, lowSum = 0, bestSeparation = 0;
        int firstBest = 0, lastBest = 0;
        for (int value = 0; value < histogram.Length; value++)
        {
            lowCount += histogram[value];
            lowSum += (double)histogram[value] * value;
            double highCount = count - lowCount;
            if (lowCount == 0 || highCount == 0)
                continue;

            double separation = lowCount * highCount * Math.Pow(lowSum / lowCount - (sum - lowSum) / highCount, 2);
            if (separation > bestSeparation)
                (bestSeparation, firstBest) = (separation, value);
            if (separation == bestSeparation)
                lastBest = value;
        }

        // Every value in an empty stretch of the histogram splits equally well: take the middle.
        return (firstBest + lastBest) / 2;
    }
}
