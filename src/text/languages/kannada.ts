import { defineLanguage, nasalAsAnusvara } from './define.js';

export const KANNADA = defineLanguage({
  rewrites: [
    [/[\u0c81\u0cbc\u0cbd]/g, ''],
    // Two letters of Old Kannada, as they are written today.
    [/ಱ/g, 'ರ'],
    [/ೞ/g, 'ಳ'],
    nasalAsAnusvara('ಂ'),
  ],
  stopWords: `
    ಮತ್ತು ಹಾಗೂ ಹಾಗು ಅಥವಾ ಆದರೆ ಎಂದು ಎಂಬ ಎಂಬುದು ಸಹ ಕೂಡ ಮಾತ್ರ ಒಂದು ಒಬ್ಬ ಬಹಳ ತುಂಬಾ
    ರ ನ ದ ಗೆ ಅನ್ನು ರಲ್ಲಿ ನಲ್ಲಿ ಮೇಲೆ ಮೂಲಕ ಬಗ್ಗೆ ಜೊತೆ ಜೊತೆಗೆ ನಂತರ ನಡುವೆ
    ನಾನು ನನ್ನ ನನಗೆ ನಾವು ನಮ್ಮ ನೀನು ನೀವು ನಿಮ್ಮ ಅವನು ಅವನ ಅವಳು ಅವರು ಅವರ ಇವರು ಇವರ ತನ್ನ ತಮ್ಮ
    ಈ ಆ ಇದು ಅದು ಇವು ಅವು ಇದರ ಅದರ ಇದನ್ನು ಅದನ್ನು ಇದಕ್ಕೆ ಅದಕ್ಕೆ ಇಲ್ಲಿ ಅಲ್ಲಿ ಹೀಗೆ ಕೆಲವು ಎಲ್ಲ ಎಲ್ಲಾ ಯಾವುದೇ
    ಏನು ಯಾರು ಯಾವ ಯಾವುದು ಎಲ್ಲಿ ಯಾವಾಗ ಏಕೆ ಹೇಗೆ ಎಷ್ಟು
    ಇದೆ ಇವೆ ಇತ್ತು ಇರುವ ಇಲ್ಲ ಅಲ್ಲ ಆಗಿ ಆಗಿದೆ ಮಾಡಿ ಮಾಡುವ ಮಾಡಲು ಮಾಡಿದ`,
  layers: [
    {
      endings: `
        ಲ್ಲಿ ದಲ್ಲಿ ಯಲ್ಲಿ ನಲ್ಲಿ ಿನಲ್ಲಿ ನ್ನು ವನ್ನು ಯನ್ನು ಿಂದ ದಿಂದ ಯಿಂದ ಿನಿಂದ ಕ್ಕೆ ಗೆ ಿನ ವು ಯು`,
      shortestStem: 2,
    },
    // The genitive is one letter, in which many nouns end too.
    { endings: 'ದ ಯ', shortestStem: 3, after: /[^್ಂ]$/ },
    { endings: 'ಗಳು ಗಳಿ ಗಳ', shortestStem: 2 },
    { endings: 'ಿ ು ್', shortestStem: 2 },
  ],
});
