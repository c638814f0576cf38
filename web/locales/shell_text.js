// What the shell says while there is no core to translate for it.
import { preferredLanguage } from '../storage/preferences.js';

/** @type {Record<string, Record<string, string>>} */
export const shellTexts = {
  loading: { en: 'Loading…', es: 'Cargando…', pt: 'Carregando…' },
  noSimd: {
    en: 'This browser lacks WebAssembly SIMD. Any browser from 2023 or later has it.',
    es: 'Este navegador no tiene WebAssembly SIMD. Cualquiera de 2023 en adelante lo tiene.',
    pt: 'Este navegador não tem WebAssembly SIMD. Qualquer um de 2023 em diante tem.',
  },
  noWebGl: {
    en: 'Trama needs WebGL2. Turn on hardware acceleration, or try another browser.',
    es: 'Trama necesita WebGL2. Activa la aceleración por hardware o prueba otro navegador.',
    pt: 'O Trama precisa de WebGL2. Ative a aceleração de hardware ou tente outro navegador.',
  },
  noMemory: {
    en: 'The browser has too little memory for Trama. Close other tabs, and reload the page.',
    es: 'El navegador tiene muy poca memoria para Trama. Cierra otras pestañas y recarga la página.',
    pt: 'O navegador tem pouca memória para o Trama. Feche outras abas e recarregue a página.',
  },
  noDownload: {
    en: 'Part of Trama ({}) could not be downloaded. Check the connection, and reload the page.',
    es: 'No se pudo descargar una parte de Trama ({}). Revisa la conexión y recarga la página.',
    pt: 'Não foi possível baixar uma parte do Trama ({}). Verifique a conexão e recarregue a página.',
  },
  stopped: {
    en: 'Trama has stopped, most likely for want of memory. Reload the page.',
    es: 'Trama se ha detenido, probablemente por falta de memoria. Recarga la página.',
    pt: 'O Trama parou, provavelmente por falta de memória. Recarregue a página.',
  },
};

/** @param {string} name @param {string} [detail] @returns {string} */
export const shellText = (name, detail = '') =>
  shellTexts[name][preferredLanguage()].replace('{}', detail);
