import { defineLanguage } from './define.js';

const VOWEL = /[অ-ঔা-ৌ]$/;

export const BENGALI = defineLanguage({
  rewrites: [
    [/[ঁঽ]/g, ''],
    // A letter typed as the two glyphs it looks like.
    [/অা/g, 'আ'],
    [/ব\u09bc/g, 'র'],
    // Vowel length is not heard, and spelling reforms have changed it: সরকারী and সরকারি.
    [/ী/g, 'ি'],
    [/ূ/g, 'ু'],
    [/ঈ/g, 'ই'],
    [/ঊ/g, 'উ'],
    [/ঙ্(?=[ক-ঘ])/g, 'ং'],
    [/ৎ/g, 'ত'],
    [/(?<=.)্$/g, ''],
  ],
  stopWords: `
    এবং ও আর বা অথবা কিংবা কিন্তু তবে যদি তো না নয় নেই নি কারণ তাই এক একটি একটা একজন খুব
    থেকে হতে জন্য সাথে সঙ্গে দ্বারা দিয়ে মধ্যে উপর ওপর পর পরে কাছে প্রতি পর্যন্ত হিসেবে এর র কে তে
    আমি আমার আমাকে আমরা আমাদের তুমি তোমার আপনি আপনার সে তিনি তার তাকে তারা তাদের তা
    এ এই ওই ঐ সেই এটি এটা সেটা এখানে সেখানে যে যা যার যারা যিনি যখন তখন কোন কোনো কিছু সব এমন নিজের
    কি কেন কবে কখন কোথায় কত কার কীভাবে কেমন
    হয় হয়ে হয়েছে হয়েছিল হল হলো হবে হন হচ্ছে হওয়া আছে ছিল ছিলেন রয়েছে থাকে
    করা করে করেন করতে করার করেছে করেছেন করবে যায় পারে`,
  layers: [
    { endings: 'কে দের দেরকে', shortestStem: 3 },
    { endings: 'তে য়ে য়ের', shortestStem: 3, after: VOWEL },
    { endings: 'ে ের', shortestStem: 2 },
    { endings: 'র য়', shortestStem: 3, after: VOWEL },
    { endings: 'গুলো গুলি', shortestStem: 2 },
    { endings: 'টি টা রা', shortestStem: 3, after: /[^্]$/ },
    { endings: 'া ি ে ো', shortestStem: 2 },
  ],
});
